import { show } from './first-field.js';
import { useAnswer } from './use-answer.js';

function Page() {
  return useAnswer('/api/fields')?.map(({ name, label, value }) => (
    <label key={name}>
      {label} <input defaultValue={value} />
    </label>
  ));
}

show(<Page />);
