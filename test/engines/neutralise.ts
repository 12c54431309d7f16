const ELEMENTS = 'executionListener|taskListener|connector|inputOutput|script|field|in|out';
const AUTOMATIC = 'serviceTask|sendTask|businessRuleTask|scriptTask|callActivity';
const HOOKS = 'class|delegateExpression|expression|type|topic|resultVariable|resource|asyncAfter';
const NAMESPACE = 'xmlns:wait="http://camunda.org/schema/1.0/bpmn"';

const elements = (names) =>
  new RegExp(`<((?:\\w+:)?(?:${names}))(?=[\\s/>])(?:[^>]*/>|[^]*?</\\1>)`, 'g');

/**
 * A third party's model, made unable to run code of its own or to reach any address. Each user task
 * and start event also ends in a job, which the test engine never runs, so nothing after it is reached at all.
 */
export function neutralised(model) {
  return model
    .replace(
      new RegExp(`(</?(?:\\w+:)?)(?:${AUTOMATIC})(?=[\\s/>])([^>]*)>`, 'g'),
      (_, start, rest) => {
        const kept = rest.match(/\s(?:id|default|isForCompensation|xmlns:\w+)="[^"]*"/g) ?? [];
        return `${start}task${kept.join('')}${rest.endsWith('/') ? '/' : ''}>`;
      },
    )
    .replace(elements(ELEMENTS), '')
    .replace(/<(?:\w+:)?(?:messageEventDefinition|userTask|\w+Event)\s[^>]*>/g, (tag) =>
      tag.replace(new RegExp(`\\s\\w+:(?:${HOOKS})="[^"]*"`, 'g'), ''),
    )
    .replace(
      /(<((?:\w+:)?condition\w*))\s[^>]*language=(?:[^>]*\/>|[^]*?<\/\2>)/g,
      '$1>${true}</$2>',
    )
    .replace(/<(?:\w+:)?constraint\s[^>]*name="validator"[^>]*\/>/g, '')
    .replace(/[$#]\{[^}]*(?:[cC]lass|forName|execution\.|task\.)[^}]*\}/g, '${true}')
    .replace(/<(?:\w+:)?(?:userTask|startEvent)(?=\s)/g, `$& ${NAMESPACE} wait:asyncAfter="true"`);
}
