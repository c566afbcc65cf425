//! The target of `scripts/fuzz`: no bytes may panic a parser, and what is read must print back.

#![no_main]
#![allow(dead_code, unused_imports, reason = "only the page's links and state are used")]

#[path = "../../www/src/app/mod.rs"]
mod app;
#[path = "../../www/src/board/mod.rs"]
mod board;
#[path = "../../www/src/browser/mod.rs"]
mod browser;
#[path = "../../www/src/compare/mod.rs"]
mod compare;
#[path = "../../www/src/derived.rs"]
mod derived;
#[path = "../../www/src/encoding/mod.rs"]
mod encoding;
#[path = "../../www/src/layout.rs"]
mod layout;
#[path = "../../www/src/lecture/mod.rs"]
mod lecture;
#[path = "../../www/src/link.rs"]
mod link;
#[path = "../../www/src/navigation.rs"]
mod navigation;
#[path = "../../www/src/propagate/mod.rs"]
mod propagate;
#[path = "../../www/src/saved/mod.rs"]
mod saved;
#[path = "../../www/src/screen/mod.rs"]
mod screen;
#[path = "../../www/src/search/mod.rs"]
mod search;
#[path = "../../www/src/steps/mod.rs"]
mod steps;
#[path = "../../www/src/widgets/mod.rs"]
mod widgets;
#[path = "../../www/src/worksheet/mod.rs"]
mod worksheet;

use app::Page;
use gaclex::Instance;
use gaclex::unstable::model::Encoding;
use lecture::Deck;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if std::env::var_os("LINKS").is_some() { link(bytes) } else { file(bytes) }
});

fn file(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    encoding(&text);
    if let Ok(deck) = Deck::read(&text) {
        assert_eq!(Deck::read(&deck.text()).unwrap().slides.len(), deck.slides.len());
    }
    for instance in [Instance::parse(bytes), Instance::new(&text, &text)].into_iter().flatten() {
        assert_eq!(Instance::parse(instance.to_json()).as_ref(), Ok(&instance));
        if instance.a.len() == instance.b.len() {
            let reread = Instance::parse(format!("{}\n{}", instance.a, instance.b)).unwrap();
            assert_eq!((&reread.a, &reread.b), (&instance.a, &instance.b));
        }
    }
}

fn encoding(text: &str) {
    match Encoding::written(text) {
        Ok(encoding) => assert_eq!(Encoding::written(&encoding.to_string()), Ok(encoding)),
        Err(mistake) => assert!(text.get(mistake.span).is_some()),
    }
}

fn link(bytes: &[u8]) {
    let open = |link: &str| {
        let mut page = Page::default();
        page.start_at(link);
        page
    };
    let written = open(&String::from_utf8_lossy(bytes)).link();
    assert_eq!(open(&written).notices(), [""; 0]);
}
