import { createMemoryTaskService } from 'human-task-form/memory';

// One process for each query, so that its first page finds nothing warm and nothing kept.
const { query, sizes } = JSON.parse(process.argv[2]);

const { depth = 0, rows = 20 } = query;
const ROUNDS = 15;
const START = Date.UTC(2030, 0, 1);
const WORDS = ['Invoice', 'Travel claim', 'Überweisung', 'Order', 'Leave request', 'Déclaration'];
const users = { ann: { groups: ['clerks'] }, bob: { groups: ['clerks'] }, carol: {} };
const definitions = WORDS.map((_, at) => ({
  name: `Approve${at}`,
  process: `Process${at}`,
  outcomes: ['APPROVE'],
  schema: 'unread.xsd',
}));

function serviceWith(count) {
  const tasks = Array.from({ length: count }, (_, at) => {
    const scattered = (at * 7919) % count;
    return {
      id: String(at),
      number: 100_000 + at,
      title: `${WORDS[at % WORDS.length]} ${scattered} for cost centre ${at % 97}`,
      definition: definitions[at % definitions.length],
      priority: 1 + (scattered % 5),
      createdAt: new Date(START + at * 60_000).toISOString(),
      dueAt: at % 7 ? new Date(START + scattered * (2e9 / count)).toISOString() : undefined,
      creator: at % 5 ? 'carol' : 'ann',
      ...(at % 3 ? { assignee: 'ann' } : { groups: ['clerks'] }),
      ...(at % 11 === 1 && { state: 'COMPLETED', outcome: 'APPROVE' }),
    };
  });
  return createMemoryTaskService({ user: 'ann', users, tasks, read: async () => '' });
}

async function cpuOf(service, count, times) {
  const asked = { ...query, offset: Math.floor(depth * (count - 20)) };
  const before = process.cpuUsage();
  for (let time = 0; time < times; time++) {
    const { tasks } = await service.listTasks(asked);
    if (tasks.length !== rows) throw new Error(`The page has ${tasks.length} tasks, not ${rows}.`);
  }
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / times;
}

const services = sizes.map(serviceWith);
globalThis.gc();
const first = await cpuOf(services[1], sizes[1], 1);
const samples = sizes.map(() => []);
for (let round = 0; round < ROUNDS; round++)
  for (const [at, count] of sizes.entries())
    samples[at].push(await cpuOf(services[at], count, (10 * sizes[1]) / count));
const [small, large] = samples.map((all) => all.sort((a, b) => a - b)[ROUNDS >> 1]);
process.stdout.write(JSON.stringify({ first, small, large }));
