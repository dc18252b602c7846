import { type Optics, recommendedDrive, ROOM_CELSIUS } from '../core/modules/optics';

/** The surroundings of the glass, and the setting of its contrast pot. */
export interface Conditions {
  readonly celsius: number;
  /**
   * Volts above the module's recommended drive at room temperature, so that a setting means the same
   * on any module. Absent while the drive follows the recommendation.
   */
  readonly trim?: number | undefined;
}

export const USUAL_CONDITIONS: Conditions = { celsius: ROOM_CELSIUS };

export function roomVolts(optics: Optics): number {
  return recommendedDrive(optics, ROOM_CELSIUS).volts;
}

export function driveVolts(optics: Optics, { celsius, trim }: Conditions): number {
  return trim === undefined ? recommendedDrive(optics, celsius).volts : roomVolts(optics) + trim;
}

export function excessVolts(optics: Optics, conditions: Conditions): number {
  return driveVolts(optics, conditions) - recommendedDrive(optics, conditions.celsius).volts;
}
