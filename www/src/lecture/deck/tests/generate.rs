//! Decks made of the blocks that lecturers write, and of those that look like a slide's end.

use proptest::prelude::*;
use proptest::sample::select;

const FRONT_MATTER: [&str; 10] = [
    "",
    "---\nmarp: true\n---\n",
    "---\n# a remark\nmarp: true\ngaclex: \"2\"\nauthors:\n- someone\n---\n\n",
    "---\nheadingDivider: 2\n---\n",
    "---\nheadingDivider: [1, 3]\ncolor: #fff\n---\n",
    "-----\nstyle: |\n  h1 { color: red }\nfooter: 'Week 7: symmetry'\n-----\n",
    "---\nclass: lead\nheader: Lex: an order\n---\n",
    "---\ntitle: not: YAML\nheadingDivider: 1\n---\n",
    "---\n{ marp: true, _class: lead }\n---\n",
    "---\n---\n",
];

const RULERS: [&str; 8] = ["---", "---", "---", "***", "___", "- - -", "  ----  ", "* * *"];

const BLOCKS: &[&str] = &[
    "# Title",
    "## Two *words*",
    "### <!-- fit --> Third",
    "Setext\n===",
    "Supports\n---",
    "plain words\nand more",
    "- one\n- two\n  * nested",
    "* click\n* clack",
    "+ plus\n\n  ---\n\n  inside",
    "4. fourth\n5. ~~fifth~~ ~sixth~",
    "1) at a click\n2) another",
    "> quoted\n> * starred\n>\n> ---",
    "```\ny = 3\n----------\n$$\n```",
    "~~~html\n<!-- shown -->\n\n---\n\n$x$\n~~~",
    "````\n```\n***\n````",
    "#### Code\n\n    ---\n    $$ code",
    "| Left | Right | Middle |\n| :-- | --: | :-: |\n| $a_1$ | 2 | `c` |\n",
    "$A \\preceq_{\\mathrm{lex}} B$ and $x_1 * y_2 * z_3$",
    "costs $3 and $4, or $5-$6, or \\$7",
    "## `$code$` and `<!-- code -->`",
    "broken $\\frac{1}{$ and $a$$b$",
    "$$ e = mc^2 $$",
    "$$\na\n=\nb\n\n---\n\n- c ?> d\n$$",
    "$$\\begin{align} u &= v \\\\\n# w &< z \\end{align}$$",
    "- item\n  $$\n  p\n  -\n  q\n  $$",
    "> $$\n> r > s\n> $$",
    "<!-- a note -->",
    "<!-- _Slowly_ here -->",
    "<!--\nA long note\n\n---\n\n# with $$ in it\n-->",
    "<!-- Remember: breathe -->",
    "words <!-- within --> words",
    "<!-- _class: lead -->",
    "<!-- class: invert -->",
    "<!-- class:lead -->",
    "<!--\nfooter: From *Gent*\n_header: \"\"\n-->",
    "<!-- _footer: Here alone -->",
    "<!-- backgroundColor: #123 -->",
    "<!-- prettier-ignore -->",
    "<style scoped>\nh1 { color: navy }\n\n---\n</style>",
    "<div class=\"columns\">\n\nleft &amp; right\n\n</div>\n",
    "<center>fish &lt; <b>chips</b></center>\n",
    "H<sub>2</sub>O<br>next <unknown>",
    "![h:300 a search tree](tree.png)",
    "![bg right:40% fit](images/back%20ground.jpg) ![w:50% sepia](./b.svg \"title\")",
    "[Chapter 2](https://example.org/book.pdf#page=20) [Back](#3)",
    "see [the paper][gent] and [nothing][missing]",
    "\n[Gent]: https://example.org/gent\n",
];

/// Each is never closed, or changes how the whole deck is split.
const RARE_BLOCKS: [&str; 6] = [
    "```",
    "$$",
    "<!-- open",
    "<style>",
    "<!-- headingDivider: 1 -->",
    "<!-- headingDivider: false -->",
];

fn body(blocks: BoxedStrategy<&'static str>) -> impl Strategy<Value = String> {
    let block = prop_oneof![3 => blocks, 1 => select(&RULERS[..])];
    let gap = select(&["\n\n", "\n\n", "\n\n\n", "\n"][..]);
    prop::collection::vec((block, gap), 0..14)
        .prop_map(|parts| parts.into_iter().flat_map(|(block, gap)| [block, gap]).collect())
}

pub fn closed_body() -> impl Strategy<Value = String> {
    body(select(BLOCKS).boxed())
}

pub fn any_body() -> impl Strategy<Value = String> {
    body(prop_oneof![12 => select(BLOCKS), 1 => select(&RARE_BLOCKS[..])].boxed())
}

pub fn deck_of(body: impl Strategy<Value = String>) -> impl Strategy<Value = String> {
    (select(&FRONT_MATTER[..]), body).prop_map(|(front, body)| format!("{front}{body}"))
}

/// Marks in no order, as while someone is typing.
pub fn scraps() -> impl Strategy<Value = String> {
    const SCRAPS: &[&str] = &[
        "\n", "\n", "\n\n", " ", "    ", "\t", "é", "順", "a", "1", "$", "$$", "\\", "`", "```",
        "---", "*", "* ", "> ", "# ", "|", "|-|", "<", ">", "<!--", "-->", "<b>", "</b>", "<li>",
        "<div>", "<?", "?>", "&", "&amp;", "![", "[", "]", "](", ")", "]: ", "#a=1", "~", "\"",
        "=", ":", "[x] ",
    ];
    prop::collection::vec(select(SCRAPS), 0..40).prop_map(|scraps| scraps.concat())
}
