/** What `TableFrame` offers to the table that uses it. */
export interface FrameControls {
  grid: HTMLElement | null;
  /** The number of rows in view. */
  pageRows(): number;
  scrollToRow(index: number): void;
  scrollToColumn(index: number): void;
}
