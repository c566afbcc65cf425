//! The target of `scripts/fuzz`: no bytes may panic a parser, and what is read must print back.

#![no_main]
#![allow(dead_code, unused_imports, reason = "only the page's links and state are used")]

#[path = "../../www/src/content.rs"]
mod content;
#[path = "../../www/src/deck/mod.rs"]
mod deck;
#[path = "../../www/src/fields.rs"]
mod fields;
#[path = "../../www/src/link/mod.rs"]
mod link;
#[path = "../../www/src/state/mod.rs"]
mod state;

use gaclex::Instance;
use gaclex::unstable::model::Encoding;
use state::State;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if std::env::var_os("LINKS").is_some() { link(bytes) } else { file(bytes) }
});

fn file(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    encoding(&text);
    if let Ok(deck) = deck::Deck::read(&text) {
        assert_eq!(deck::Deck::read(&deck.text()).unwrap().slides.len(), deck.slides.len());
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
    if let Ok(encoding) = Encoding::written(text) {
        assert_eq!(Encoding::written(&encoding.to_string()), Ok(encoding));
    }
}

fn link(bytes: &[u8]) {
    let open = |link: String| {
        let mut state = State::new(link::desk_of);
        link::open(&mut state, &link);
        state
    };
    let written = link::of(&open(String::from_utf8_lossy(bytes).into_owned()));
    assert_eq!(open(written).notices, [""; 0]);
}
