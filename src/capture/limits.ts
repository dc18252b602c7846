export const CAPTURE_LIMITS = {
  /** What the samples of a zip may expand to. */
  expandedBytes: 1e9,
  /** The packed changes of the bus's signals, at about four bytes each. */
  traceBytes: 128e6,
  channels: 4096,
  /** A CSV's line, or a VCD's word. */
  lineBytes: 1 << 20,
} as const;
