/** Apart from the targets, so that offering them loads none. */
export const TARGET_IDS = ['arduino', 'c', 'python', 'ts'] as const;

export type TargetId = (typeof TARGET_IDS)[number];
