// One test file, so that the journeys share one start of the engine. The last of them stops it.
import './journeys/engine-forms.js';
import './journeys/request.js';
import './journeys/purchasing.js';
