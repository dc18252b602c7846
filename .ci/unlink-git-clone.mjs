// `npm install -g git+…` prepares its temporary clone with a second, accidentally global install,
// which leaves a link to the clone where the package should go. npm then unpacks through that link
// and deletes the clone. Putting a folder back in the link's place lets the install succeed.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { env, platform } = process;
const clone = realpathSync('.');
const innerInstallIsOver = !env._PACOTE_NO_PREPARE_;

if (basename(clone).startsWith('git-clone') && innerInstallIsOver && env.npm_config_global_prefix) {
  const lib = platform === 'win32' ? '' : 'lib';
  const link = join(env.npm_config_global_prefix, lib, 'node_modules', env.npm_package_name);
  if (existsSync(link) && realpathSync(link) === clone) {
    unlinkSync(link);
    mkdirSync(link);
  }
}
