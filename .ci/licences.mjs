// Gathers the licence of every package that the build has put into dist/.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

/** `inputs` are the paths of all files that were bundled or copied. */
export function writeLicences(inputs) {
  const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const sections = [...new Set(folders)].map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
    if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file.`);
    const texts = files.map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim());
    return `${name} ${version} (${license})\n\n${texts.join('\n\n')}\n`;
  });
  const unique = [...new Set(sections)].sort();
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', unique.join(`\n${'-'.repeat(80)}\n\n`));
}
