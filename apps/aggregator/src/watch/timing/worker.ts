// The thread that correlates. It is not the terrain's, where it would hold up an alert's altitude.
import { serve } from '../../terrain/worker/serve.ts';
import { timeBurst } from './time-burst.ts';

serve({ timeBurst });
