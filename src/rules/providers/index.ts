import type { Rule } from '../rule.js';
import { providerKeys } from './provider-keys.js';
import { providerMissing } from './provider-missing.js';
import { providerSignature } from './provider-signature.js';

export const PROVIDER_RULES: readonly Rule[] = [providerMissing, providerKeys, providerSignature];
