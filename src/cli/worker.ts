import { serve } from '../engine/workers/serve.js';

void serve();
