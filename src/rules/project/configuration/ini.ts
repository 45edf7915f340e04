import { mayPredate } from '../../../phpunit/version.js';
import { attributeOf } from '../../../phpunit/xml.js';
import { removeElement } from '../../../phpunit/xml-edits.js';
import { words } from '../../../text/words.js';
import { type Check, completeFix } from '../../rule.js';

const REFUSED_FROM = '12.5.12';

/** Settings that cannot change at run time, or that PHP 8 no longer has. */
const UNSETTABLE = words(`allow_url_fopen allow_url_include always_populate_raw_post_data apc.enable_cli apc.enabled
  apc.shm_size asp_tags disable_functions expose_php extension log_errors_max_len magic_quotes_gpc magic_quotes_runtime
  max_input_time max_input_vars mbstring.func_overload opcache.enable_cli opcache.save_comments output_buffering
  pcov.directory pcov.enabled post_max_size register_argc_argv register_globals request_order safe_mode short_open_tag
  sys_temp_dir track_errors upload_max_filesize variables_order xdebug.coverage_enable xdebug.mode`);

export const iniSettings: Check = {
  kinds: { 'refused-ini-setting': 'phpunit.xml has an <ini> that PHP refuses, which now fails the run.' },

  *configuration(file, { target }) {
    if (target.to.below(REFUSED_FROM) || !mayPredate(target, REFUSED_FROM)) return;
    for (const setting of file.all('php/ini')) {
      const [name = '', value = ''] = ['name', 'value'].map((key) => attributeOf(setting, key)?.value);
      const common = { at: setting.nameRange, kind: 'refused-ini-setting' };
      const refusal = `from PHPUnit ${REFUSED_FROM} a setting that is refused fails the run`;
      if (UNSETTABLE.includes(name) || (name === 'phar.readonly' && /^(0|off|false)$/i.test(value)))
        yield {
          ...common,
          message: `PHP does not let ${name} be set at run time, and ${refusal}. Remove it, or move it to php.ini.`,
          fix: completeFix([removeElement(file, setting)]),
        };
      else if (name.startsWith('xdebug.'))
        yield {
          ...common,
          severity: 'notice',
          effect: 'exit-code',
          message: `PHP refuses ${name} where Xdebug is not loaded, and ${refusal}. Move it to php.ini.`,
        };
    }
  },
};
