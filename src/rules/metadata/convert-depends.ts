import { type DependsTarget, readDependsValue, spellTarget } from '../../annotations/depends.js';
import type { Tag } from '../../annotations/tags.js';
import type { Method } from '../../php/outline.js';
import type { Suite } from '../../suite/suite.js';
import { attribute, type Wanted } from './attributes.js';
import type { Conversion } from './conversion.js';

/** A target that PHPUnit never found is carried over as it is: mending it would change the test's outcome. */
function dependsAttribute(tag: Tag, { className, member, cloning }: DependsTarget): Wanted {
  const suffix = cloning ? `Using${cloning === 'deep' ? 'Deep' : 'Shallow'}Clone` : '';
  if (className === undefined) return attribute(tag, `Depends${suffix}`, member);
  return member === 'class'
    ? attribute(tag, `DependsOnClass${suffix}`, { className })
    : attribute(tag, `DependsExternal${suffix}`, { className }, member);
}

function addDependency(tag: Tag, conversion: Conversion): void {
  const target = readDependsValue(tag.value);
  conversion.attributes.push(dependsAttribute(tag, target));
  if (target.className?.startsWith('\\')) {
    conversion.notes.push(
      `The leading backslash in @depends ${tag.value} made PHPUnit always skip this test. The attribute has none, so the test starts to run.`,
    );
  }
}

export function convertDepends(tag: Tag, conversion: Conversion, isOnMethod: boolean): void {
  if (readDependsValue(tag.value).member === '') {
    conversion.refuse(tag, '@depends names no test, which made PHPUnit skip this one. Name a test or remove the tag.');
    return;
  }
  conversion.take(tag);
  if (isOnMethod) addDependency(tag, conversion);
}

/** No attribute goes on a class, so each test gets a copy. That is only right if all classes that run it agree. */
export function copyClassDependencies(test: Method, tags: Tag[], conversion: Conversion, suite: Suite): void {
  const lists = suite.tests.runnersOf(test).map((runner) => suite.dependencies.ofClass(runner).map(spellTarget).join());
  if (new Set(lists).size > 1) {
    conversion.obstacles.push(
      `${test.name}() runs in several classes whose doc blocks differ in @depends. Override it where it depends, and move the tag there.`,
    );
    return;
  }
  for (const tag of tags) addDependency(tag, conversion);
}
