/** Apart from the rest, so that a host can tell a capture without loading the readers. */
export const CAPTURE_FORMATS = ['sr', 'vcd', 'csv'] as const;
export type CaptureFormat = (typeof CAPTURE_FORMATS)[number];

export function captureFormatOf(path: string): CaptureFormat | undefined {
  return CAPTURE_FORMATS.find((format) => path.toLowerCase().endsWith(`.${format}`));
}
