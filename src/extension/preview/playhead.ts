import { afterLine, endOf, momentOf, type Point } from '../../core/timeline/moment';
import type { Follow, Shown } from '../../protocol';
import type { ScriptRun } from '../../script/run-script';

/** Which point of a run a preview shows. */
export class Playhead {
  caretLine = 0;
  /** Set while the user is moving through the timeline. */
  sought: Point | undefined;

  constructor(public follow: Follow) {}

  pointIn(run: ScriptRun): Point {
    return this.sought ?? (this.follow === 'caret' ? afterLine(run, this.caretLine) : endOf(run));
  }

  shownIn(run: ScriptRun): Shown {
    return {
      moment: momentOf(run, this.pointIn(run)),
      because: this.sought ? 'sought' : this.follow,
      caretLine: this.caretLine,
    };
  }
}
