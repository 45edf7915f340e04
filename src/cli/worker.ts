import { serve } from '../engine/shares/serve.js';
import { tuneEngine } from './tuning.js';

tuneEngine();
void serve();
