/** Where the command writes. Tests pass their own. */
export interface Terminal {
  readonly out: (data: string | Uint8Array) => void;
  readonly error: (text: string) => void;
  readonly isInteractive: () => boolean;
  /** Whether standard output takes 24-bit colour. */
  readonly hasColour: () => boolean;
  /** Whether someone is watching standard error. */
  readonly showsProgress?: () => boolean;
}

export const STATUS = { ok: 0, problems: 1, wrongCall: 2 } as const;
