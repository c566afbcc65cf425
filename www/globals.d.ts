/** What wasm-bindgen's script declares. */
declare const wasm_bindgen: {
  (source: { module_or_path: BufferSource }): Promise<unknown>;
  mount(root: Element): void;
  time_propagation(text: string): number;
  propagate: typeof import("../npm/index.js").propagate;
};

interface Window {
  gaclex: { propagate: typeof wasm_bindgen.propagate };
  gaclexCopy: (deck: string | undefined) => Promise<string>;
  gaclexStopped(cause: string): void;
}
