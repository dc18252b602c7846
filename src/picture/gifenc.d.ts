/** The part of gifenc that is used here. It ships no types. */
declare module 'gifenc' {
  export type Palette = number[][];

  interface FrameOptions {
    palette?: Palette;
    /** Milliseconds. */
    delay: number;
    transparent: boolean;
    transparentIndex: number;
    /** 1 leaves the frame in place under the next. */
    dispose: number;
  }

  export function GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytes(): Uint8Array;
  };

  export function quantize(rgba: Uint8ClampedArray, maxColours: number): Palette;
  export function nearestColorIndex(palette: Palette, colour: number[]): number;
}
