import { words } from '../text/words.js';

const typed = (type: string, names: string): [string, string][] => words(names).map((name) => [name, type]);

/** What PHP's own functions return when they work. */
export const FUNCTION_TYPES = new Map([
  ...typed(
    'string',
    `sprintf vsprintf implode join trim ltrim rtrim chop strtolower strtoupper ucfirst lcfirst ucwords str_repeat
    str_pad substr strstr stristr strrchr strrev strtr strval nl2br wordwrap addslashes stripslashes addcslashes strip_tags
    htmlspecialchars htmlspecialchars_decode htmlentities html_entity_decode json_encode serialize var_export print_r md5 sha1 hash
    bin2hex base64_encode base64_decode urlencode urldecode rawurlencode rawurldecode http_build_query number_format chr dechex
    date gmdate uniqid basename dirname realpath getcwd sys_get_temp_dir tempnam file_get_contents stream_get_contents fread fgets
    ob_get_clean ob_get_contents ob_get_flush shell_exec exec get_class gettype get_debug_type preg_quote php_uname phpversion
    mb_substr mb_strtolower mb_strtoupper iconv utf8_encode utf8_decode gzdecode gzuncompress gzinflate json_last_error_msg
    spl_object_hash quoted_printable_encode quoted_printable_decode chunk_split ini_get`,
  ),
  ...typed(
    'string[]',
    `explode str_split file glob scandir get_class_methods get_declared_classes get_included_files class_implements
    class_parents class_uses headers_list stream_get_wrappers stream_get_filters hash_algos get_loaded_extensions`,
  ),
  ...typed(
    'array',
    `array_keys array_values array_map array_filter array_merge array_merge_recursive array_replace array_slice
    array_unique array_column array_flip array_reverse array_combine array_diff array_diff_key array_intersect array_intersect_key
    array_fill array_fill_keys array_chunk array_pad range iterator_to_array compact get_object_vars func_get_args preg_split
    preg_grep str_getcsv spl_autoload_functions`,
  ),
  ...typed('int', 'count sizeof strlen mb_strlen intval ord time mt_rand rand random_int substr_count'),
]);

/** Functions that return a string or an array, as the argument at this position is one. */
export const SUBJECT_POSITIONS = new Map([
  ['str_replace', 2],
  ['str_ireplace', 2],
  ['preg_replace', 2],
  ['preg_replace_callback', 2],
  ['substr_replace', 0],
  ['mb_convert_encoding', 0],
]);

/** Functions that store a result in an argument. */
export const WRITES_ARGUMENTS =
  /^\\?(preg_match|preg_match_all|exec|parse_str|settype|sscanf|array_push|array_unshift|array_splice|array_walk)$/;

const REFLECTION = [
  ...typed('string', 'getname getshortname getdoccomment getfilename'),
  ...typed('string[]', 'getinterfacenames gettraitnames'),
];
const METHOD_TYPES: [classes: RegExp, Map<string, string>][] = [
  [
    /(Exception|Error|Throwable)$/i,
    new Map([...typed('string', 'getmessage getfile gettraceasstring'), ['gettrace', 'array']]),
  ],
  [/^DateTime/i, new Map(typed('string', 'format'))],
  [/^(DOMDocument|SimpleXMLElement)$/i, new Map(typed('string', 'savexml savehtml asxml c14n'))],
  [/^DOMElement$/i, new Map(typed('string', 'getattribute'))],
  [/^Spl(Temp)?File/i, new Map(typed('string', 'getpathname getfilename getrealpath getbasename getpath fgets'))],
  [/^Array(Object|Iterator)$/i, new Map(typed('array', 'getarraycopy'))],
  [/^Reflection/i, new Map(REFLECTION)],
  [/^PHPUnit.Framework.TestCase$/i, new Map(typed('string', 'getactualoutput getactualoutputforassertion getname'))],
];

export function builtinMethodType(className: string, method: string): string | undefined {
  return METHOD_TYPES.find(([classes]) => classes.test(className))?.[1].get(method);
}

export { isBuiltinClass } from './builtin-classes.js';

/** Integer constants that every PHP has, and that serve as exception codes. */
export const BUILTIN_CODE =
  /^(E_(ALL|ERROR|WARNING|PARSE|NOTICE|STRICT|DEPRECATED|RECOVERABLE_ERROR|(USER|CORE|COMPILE)_(ERROR|WARNING)|USER_(NOTICE|DEPRECATED))|JSON_ERROR_(NONE|DEPTH|STATE_MISMATCH|CTRL_CHAR|SYNTAX|UTF8|RECURSION|INF_OR_NAN|UNSUPPORTED_TYPE)|PREG_(NO|INTERNAL|BACKTRACK_LIMIT|RECURSION_LIMIT|BAD_UTF8)_ERROR|UPLOAD_ERR_(OK|INI_SIZE|FORM_SIZE|PARTIAL|NO_FILE|NO_TMP_DIR|CANT_WRITE|EXTENSION)|PHP_INT_MAX)$/;
