import type { Rule } from '../rule.js';
import { abstractMock } from './abstract-mock.js';
import { consecutiveReturns } from './consecutive-returns.js';
import { doubleClass } from './double-class.js';
import { getMock } from './get-mock.js';
import { returnStub } from './return-stub.js';
import { setMethods } from './set-methods.js';

export const DOUBLE_RULES: readonly Rule[] = [
  getMock,
  setMethods,
  abstractMock,
  returnStub,
  consecutiveReturns,
  doubleClass,
];
