import { shortName } from '../../php/namespace.js';
import { positionalArguments } from '../../php/syntax.js';
import { callPattern, renameCall } from '../api/rename-call.js';
import { type Check, notice, safeFix } from '../rule.js';
import { asReceiver } from './arguments.js';

const XML_STRING = callPattern('assertXmlString(Not)?EqualsXml(String|File)');
const KIND = 'xml-document';

export const xmlDocuments: Check = {
  kinds: { [KIND]: 'The XML assertions take no DOMDocument from PHPUnit 10.' },
  triggers: XML_STRING,

  *php(file, { suite, target }) {
    if (target.to.below('9.3')) return;
    for (const call of suite.calls.toPhpunitIn(file, XML_STRING)) {
      const at = call.nameRange;
      const documents = (positionalArguments(call) ?? [])
        .slice(0, 2)
        .filter(
          (value) => value.kind !== 'name' && /^DOMDocument$/i.test(suite.types.classOf(value, call.scope) ?? ''),
        );
      const [document, second] = documents;
      if (!document) continue;
      const message = `From PHPUnit 10, ${shortName(call.name)}() takes XML only as a string.`;
      if (second) {
        const name = call.key.includes('notequals') ? 'assertNotEquals' : 'assertEquals';
        const fix = safeFix(renameCall(call, name, target));
        yield { at, kind: KIND, message: `${message} Compare the documents with ${name}().`, fix };
        continue;
      }
      const fix = safeFix([file.replace(document, `${asReceiver(call, document)}->saveXML()`)]);
      yield { at, kind: KIND, message: `${message} Pass what saveXML() returns.`, fix };
      yield {
        ...notice(
          at,
          'The document is now compared as a string, so white space between its elements no longer counts.',
        ),
        kind: KIND,
      };
    }
  },
};
