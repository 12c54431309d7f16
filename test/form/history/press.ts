import { button } from '../../support/render-form.js';

export const press = (user, name) => user.click(button(name));
