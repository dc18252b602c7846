import * as vscode from 'vscode';
import type { Diagnostic } from '../../core/diagnostics';
import type { Span } from '../../core/source';
import type { Task } from '../../core/task';
import type { Firmware } from '../../firmware/firmware';
import type { FirmwareOptions, FirmwareRun, SourceLine } from '../../firmware/run';
import type { Choices } from '../../protocol';
import { rangeIn } from '../documents';
import { chosenSetup } from '../preview/pickers';
import { firmwareSettings } from '../module-settings';
import { pathOf, uriAt } from './uri-paths';

export interface Finding {
  readonly run: FirmwareRun;
  readonly diagnostic: Diagnostic;
  readonly location: vscode.Location;
}

/** One version of a program, with its default run and what any of its runs has found. */
export class Program {
  private readonly found: Finding[] = [];
  private played: FirmwareRun | undefined;

  private constructor(
    /** Of the file that it starts in. */
    readonly uri: vscode.Uri,
    readonly run: FirmwareRun,
    private readonly firmware: Firmware,
    private readonly options: FirmwareOptions,
  ) {
    this.addFindings(run);
  }

  static *start(firmware: Firmware, uri: vscode.Uri, choices: Choices): Task<Program> {
    const inputs = new Map(choices.inputs);
    let options: FirmwareOptions = { ...firmwareSettings(uri).options, inputs };
    if (choices.picks) {
      // What has not been picked, such as the bus, is still the code's to say.
      const { setup } = yield* firmware.run({ ...options, until: 'setup' });
      options = { ...options, override: chosenSetup(setup, choices.picks) };
    }
    return new Program(uri, yield* firmware.run(options), firmware, options);
  }

  get findings(): readonly Finding[] {
    return this.found;
  }

  runTo(at: SourceLine): Task<FirmwareRun> {
    return this.firmware.run({ ...this.options, at });
  }

  /** The run with further passes of the main loop. */
  *play(): Task<FirmwareRun> {
    if (!this.run.goesOn) return this.run;
    return (this.played ??= yield* this.firmware.run({ ...this.options, until: 'playing' }));
  }

  survey(): Task<FirmwareRun> {
    return this.firmware.survey(this.options);
  }

  /** Keeps the diagnostics that no earlier run has found, and tells whether there were any. */
  addFindings(run: FirmwareRun): boolean {
    const known = new Set(this.found.map(keyOf));
    const fresh = run.diagnostics
      .map((diagnostic) => ({ run, diagnostic, location: this.locate(run, diagnostic) }))
      .filter((finding) => !known.has(keyOf(finding)));
    this.found.push(...fresh);
    return fresh.length > 0;
  }

  includes(uri: vscode.Uri): boolean {
    const path = pathOf(uri);
    const isNeighbour = uriAt(path, this.uri).toString() === uri.toString();
    return isNeighbour && this.run.sources.find(path) !== undefined;
  }

  locate({ sources }: FirmwareRun, span: Span): vscode.Location {
    const location = sources.locate(span);
    return new vscode.Location(uriAt(location.file.path, this.uri), rangeIn(location));
  }
}

/** By line, since another value may overflow from another character and be the same problem. */
function keyOf({ diagnostic, location }: Finding): string {
  return [diagnostic.code, location.uri.path, location.range.start.line].join();
}
