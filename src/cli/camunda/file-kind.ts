/** A BPMN model, a Camunda form or an embedded form. */
export function isCamundaFile(file: string): boolean {
  return /\.(?:bpmn|bpmn20\.xml|form|html?)$/i.test(file);
}
