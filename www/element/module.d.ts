// What scripts/build-board hands to `define`.

/** One board, as `www/src/element/handle.rs` has it. */
export interface BoardHandle {
  open(link: string): void;
  set_looks(hasControls: boolean, isStill: boolean, isNarrow: boolean): void;
  mount(root: Element, onChange: () => void): void;
  unmount(): void;
  step(): number;
  last_step(): number;
  go_to(step: number): void;
  go_on(): void;
  go_back(): void;
  rewind(): void;
}

/** What wasm-bindgen's script declares. */
export interface BoardModule {
  initSync(source: { module: BufferSource }): unknown;
  report_panics(): void;
  BoardElement: { of_link(link: string): BoardHandle };
}

/** The module in base64, the style sheets, and `@font-face` rules whose `src` is base64. */
export interface Packed {
  module: string;
  styles: string;
  fonts: string;
}
