import Form from '@rjsf/core';
import validator from '@rjsf/validator-ajv8';
import { show } from './first-field.js';
import { useAnswer } from './use-answer.js';

function Page() {
  const form = useAnswer('/api/json-form');
  return form && <Form {...form} validator={validator} liveValidate="onChange" />;
}

show(<Page />);
