//! The address bar and the history.

use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use wasm_bindgen::JsValue;
use yew::Callback;

/// Browsers refuse a page that writes its address too often: Safari, 100 times in 30 seconds.
const BURST: f64 = 30.0;
const MILLIS_PER_WRITE: f64 = 500.0;
/// EditorContents the address can take as long as drawing a step, so it waits for a frame or two.
const PAINT_MILLIS: u32 = 30;
/// The link of a longer instance takes a while to make, so it waits for a pause.
const LONGEST_WRITTEN_AT_ONCE: usize = 300;

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// `fragment` has its `#`. The history gains no entry.
pub fn set_fragment(fragment: &str) {
    history().replace_state_with_url(&JsValue::NULL, "", Some(fragment)).ok();
}

/// Never of a frame, which shares the tab's storage with others that are reloaded beside it.
pub fn is_reloaded() -> bool {
    let kind = window().performance().map(|clock| clock.navigation().type_());
    super::frame::parent().is_none() && kind == Some(web_sys::PerformanceNavigation::TYPE_RELOAD)
}

/// Without the fragment.
pub fn page_address() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}

pub struct AddressBar {
    /// The link of the state that the address stands for. Until that changes the address is left
    /// alone, so a damaged link stays in view.
    link: String,
    /// When the writes so far would have ended at the steady rate.
    busy_until: f64,
    pending: Option<Timeout>,
}

impl AddressBar {
    pub fn showing(link: String) -> Self {
        Self { link, busy_until: 0.0, pending: None }
    }

    /// Calls `write` once the change has been painted, or after a pause if that is too soon.
    pub fn schedule(&mut self, positions: usize, write: Callback<()>) {
        let has_allowance = self.busy_until < super::now() + BURST * MILLIS_PER_WRITE;
        let is_cheap = has_allowance && positions <= LONGEST_WRITTEN_AT_ONCE;
        let millis = if is_cheap { PAINT_MILLIS } else { MILLIS_PER_WRITE as u32 };
        self.pending = Some(super::later(millis, write));
    }

    pub fn lags_behind(&self, link: &str) -> bool {
        self.link != link
    }

    pub fn replace(&mut self, link: String) {
        if let Some(address) = self.change_to(link) {
            set_fragment(&address);
        }
    }

    pub fn push(&mut self, link: String) {
        if let Some(address) = self.change_to(link) {
            history().push_state_with_url(&JsValue::NULL, "", Some(&address)).ok();
        }
    }

    fn change_to(&mut self, link: String) -> Option<String> {
        (link != self.link).then(|| {
            self.busy_until = self.busy_until.max(super::now()) + MILLIS_PER_WRITE;
            self.link = link;
            format!("#{}", self.link)
        })
    }
}
