// One test file, so that all the cases share one start of the engine.
import './cases/suite.js';
import './cases/tasks.js';
import './cases/deployments.js';
import './cases/plain-variables.js';
import './cases/finished-tasks.js';
import './cases/writes.js';
import './cases/initial-payload.js';
import './cases/versions.js';
import './cases/people.js';
import './cases/records.js';
import './cases/inbox.js';
import './cases/form-keys.js';
import './cases/engine-forms.js';
import './cases/drafts.js';
import './cases/files.js';
import './cases/history-levels.js';
import './cases/starting/who.js';
import './cases/starting/forms.js';
import './cases/starting/retries.js';
import './cases/permissions.js';
import './cases/doctor.js';
import './cases/first-release.js';
import './cases/sample-forms.js';
import './cases/corpus.js';
import './cases/starting/corpus.js';
// Last, because it leaves 2,000 tasks open.
import './cases/requests.js';
