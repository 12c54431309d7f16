'use client';

import { createRegistry, type Components, type Registry } from './index.js';
import { Button, Tabs } from './mui/buttons.js';
import { Checkbox, Field, Input, LabelledCheckbox, Select } from './mui/fields.js';
import { Disclosure, Section, Table } from './mui/structure.js';
import { Badge, Dialog, Message, Popup, Progress } from './mui/surfaces.js';
import { Theme } from './mui/theme.js';

/**
 * Draws the form, the task page or the inbox with Material UI, in the theme around it.
 *
 * @example
 * <HumanTaskForm taskId="1" {...mui} />
 */
export const mui: { readonly components: Components; readonly registry: Registry } = {
  components: {
    Theme,
    Button,
    Input,
    Select,
    Checkbox,
    Field,
    Message,
    Section,
    Disclosure,
    Tabs,
    Table,
    Dialog,
    Popup,
    Badge,
    Progress,
  },
  registry: createRegistry([{ name: 'boolean', widget: LabelledCheckbox }]),
};
