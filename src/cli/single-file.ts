import { WORKER_ARGUMENT } from '../engine/workers/program.js';
import { serve } from '../engine/workers/serve.js';
import { main } from './main.js';

void (process.send && process.argv[2] === WORKER_ARGUMENT ? serve() : main(process.argv));
