// One test file, so that all the cases share one start of the engine.
import './cases/suite.js';
import './cases/tasks.js';
import './cases/deployments.js';
import './cases/plain-variables.js';
import './cases/finished-tasks.js';
import './cases/writes.js';
import './cases/initial-payload.js';
import './cases/people.js';
import './cases/records.js';
import './cases/inbox.js';
