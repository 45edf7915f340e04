import type { Rule } from '../rule.js';
import { abstractMock } from './abstract-mock.js';
import { addedMethods } from './added-methods.js';
import { builderOption } from './builder-option.js';
import { consecutiveReturns } from './consecutive-returns.js';
import { doubleClass } from './double-class.js';
import { getMock } from './get-mock.js';
import { returnMap } from './return-map.js';
import { returnStub } from './return-stub.js';
import { returnType } from './return-type.js';
import { setMethods } from './set-methods.js';
import { traitDouble } from './trait-double.js';

export const DOUBLE_RULES: readonly Rule[] = [
  getMock,
  setMethods,
  addedMethods,
  abstractMock,
  traitDouble,
  builderOption,
  returnStub,
  returnType,
  returnMap,
  consecutiveReturns,
  doubleClass,
];
