//! The parts of a `.pptx` file, and the lists that say what each is and how they are related.

use super::archive::{Entry, zipped};
use super::drawing_ml::NAMESPACES;
use crate::words::joined;

const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8" standalone="yes"?>"#;
const SCHEMAS: &str = "http://schemas.openxmlformats.org";
/// The format keeps lower numbers from slides.
const FIRST_SLIDE_ID: usize = 256;

struct Part {
    path: String,
    /// The end of its content type.
    content: String,
    xml: String,
    /// The first is `rId1`.
    links: Vec<Link>,
}

/// What the format calls a relationship.
struct Link {
    kind: &'static str,
    /// From the folder of the part that has the link.
    target: String,
}

impl Link {
    fn new(kind: &'static str, target: &str) -> Self {
        Self { kind, target: target.to_owned() }
    }
}

/// The whole file, from the XML of each slide.
pub fn package(slides: Vec<String>) -> Vec<u8> {
    let mut parts = vec![presentation(slides.len()), master(), layout(), theme()];
    parts.push(settings("presProps", "presentationPr"));
    parts.push(settings("viewProps", "viewPr"));
    parts.extend((1..).zip(slides).map(|(number, xml)| slide(number, xml)));
    let mut entries = vec![
        entry("[Content_Types].xml", &content_types(&parts)),
        entry("_rels/.rels", &links(&[Link::new("officeDocument", "ppt/presentation.xml")])),
    ];
    for part in parts {
        entries.push(entry(&part.path, &part.xml));
        if !part.links.is_empty() {
            entries.push(entry(&path_of_links(&part.path), &links(&part.links)));
        }
    }
    zipped(entries)
}

fn presentation(slide_count: usize) -> Part {
    let mut links = vec![
        Link::new("slideMaster", "slideMasters/slideMaster1.xml"),
        Link::new("theme", "theme/theme1.xml"),
        Link::new("presProps", "presProps.xml"),
        Link::new("viewProps", "viewProps.xml"),
    ];
    let mut slides = String::new();
    for index in 0..slide_count {
        links.push(Link::new("slide", &format!("slides/slide{}.xml", index + 1)));
        let id = FIRST_SLIDE_ID + index;
        slides += &format!(r#"<p:sldId id="{id}" r:id="rId{}"/>"#, links.len());
    }
    Part {
        path: "ppt/presentation.xml".to_owned(),
        content: "presentationml.presentation.main".to_owned(),
        xml: format!(include_str!("parts/presentation.xml"), NAMESPACES, slides),
        links,
    }
}

/// Empty, but PowerPoint expects it to be there.
fn settings(name: &str, element: &str) -> Part {
    Part {
        path: format!("ppt/{name}.xml"),
        content: format!("presentationml.{name}"),
        xml: format!("<p:{element} {NAMESPACES}/>"),
        links: Vec::new(),
    }
}

fn master() -> Part {
    Part {
        path: "ppt/slideMasters/slideMaster1.xml".to_owned(),
        content: "presentationml.slideMaster".to_owned(),
        xml: format!(include_str!("parts/master.xml"), NAMESPACES),
        links: vec![
            Link::new("slideLayout", "../slideLayouts/slideLayout1.xml"),
            Link::new("theme", "../theme/theme1.xml"),
        ],
    }
}

fn layout() -> Part {
    Part {
        path: "ppt/slideLayouts/slideLayout1.xml".to_owned(),
        content: "presentationml.slideLayout".to_owned(),
        xml: format!(include_str!("parts/layout.xml"), NAMESPACES),
        links: vec![Link::new("slideMaster", "../slideMasters/slideMaster1.xml")],
    }
}

fn theme() -> Part {
    Part {
        path: "ppt/theme/theme1.xml".to_owned(),
        content: "theme".to_owned(),
        xml: include_str!("parts/theme.xml").to_owned(),
        links: Vec::new(),
    }
}

fn slide(number: usize, xml: String) -> Part {
    Part {
        path: format!("ppt/slides/slide{number}.xml"),
        content: "presentationml.slide".to_owned(),
        xml,
        links: vec![Link::new("slideLayout", "../slideLayouts/slideLayout1.xml")],
    }
}

fn entry(path: &str, xml: &str) -> Entry {
    Entry { path: path.to_owned(), text: format!("{DECLARATION}\n{xml}") }
}

fn content_types(parts: &[Part]) -> String {
    const VENDOR: &str = "application/vnd.openxmlformats";
    let of_part = |Part { path, content, .. }: &Part| {
        let content_type = format!("{VENDOR}-officedocument.{content}+xml");
        format!(r#"<Override PartName="/{path}" ContentType="{content_type}"/>"#)
    };
    format!(
        r#"<Types xmlns="{SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="{VENDOR}-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
{}
</Types>"#,
        joined(parts.iter().map(of_part), "\n")
    )
}

fn path_of_links(path: &str) -> String {
    let (folder, name) = path.rsplit_once('/').expect("every part is in a folder");
    format!("{folder}/_rels/{name}.rels")
}

fn links(links: &[Link]) -> String {
    let mut xml = format!(r#"<Relationships xmlns="{SCHEMAS}/package/2006/relationships">"#);
    for (number, Link { kind, target }) in (1..).zip(links) {
        let kind = format!("{SCHEMAS}/officeDocument/2006/relationships/{kind}");
        xml += &format!(r#"<Relationship Id="rId{number}" Type="{kind}" Target="{target}"/>"#);
    }
    xml + "</Relationships>"
}
