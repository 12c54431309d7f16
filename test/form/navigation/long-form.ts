import { schema, xmlOf } from '../../support/long-document.js';
import { renderForm } from '../../support/render-form.js';

export const renderLongForm = (props = {}, xml = xmlOf()) => renderForm(schema, xml, props);
