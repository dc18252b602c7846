import * as vscode from 'vscode';
import type { Picture } from '../picture/picture';
import { toSvg } from '../picture/svg';

export function imageUri(picture: Picture): vscode.Uri {
  return vscode.Uri.parse(dataUri(picture));
}

export function imageMarkdown(picture: Picture): string {
  return `![The dots](${dataUri(picture)})`;
}

function dataUri(picture: Picture): string {
  return `data:image/svg+xml;base64,${btoa(toSvg(picture, ''))}`;
}
