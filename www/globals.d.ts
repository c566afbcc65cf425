/** What wasm-bindgen's script declares. */
declare const wasm_bindgen: {
  (source: { module_or_path: BufferSource }): Promise<unknown>;
  mount(root: Element): void;
  time_propagation(text: string): number;
  propagate: typeof import("../npm/index.js").propagate;
  prove: typeof import("../npm/index.js").prove;
};

interface Window {
  /** Only in a release. */
  "xz-decompress"?: typeof import("xz-decompress");
  gaclex: Pick<typeof wasm_bindgen, "propagate" | "prove">;
  gaclexCopy: (deck: string | undefined) => Promise<string>;
  /** Only once a formula has been shown. */
  temml?: typeof import("temml").default;
  gaclexFilesIn: (event: DragEvent | ClipboardEvent) => Promise<File[]> | undefined;
  gaclexPick: (isFolder: boolean) => Promise<File[]>;
  gaclexStopped(cause: string): void;
}
