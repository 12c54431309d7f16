import { readFile } from 'node:fs/promises';
import { URL } from 'node:url';

const read = (path) => readFile(new URL(path, import.meta.url), 'utf8');

/** Deploys the demo's process, and gives a function that raises an order and gives its first task. */
export async function deployPurchasing(operator) {
  const processId = await operator.deploy({
    'purchasing.bpmn': await read('purchasing/purchasing.bpmn'),
    'raise-order.json': await read('purchasing/raise-order.json'),
    'approve-order.json': await read('purchasing/approve-order.json'),
    'place-order.json': await read('purchasing/place-order.json'),
    'confirm-delivery.json': await read('purchasing/confirm-delivery.json'),
    'xsd/purchase-order.xsd': await read('../../stories/tasks/purchase-order.xsd'),
    'xsd/shared-types.xsd': await read('../../stories/tasks/shared-types.xsd'),
  });
  const order = await read('../../stories/tasks/purchase-order.xml');
  return (number) => {
    const variables = {
      payload: { type: 'Xml', value: order.replace('0004172', number) },
      shippingContainer: { type: 'Long', value: '9007199254740993' },
      damaged: { type: 'Boolean', value: false },
    };
    return operator.start(processId, variables, number);
  };
}
