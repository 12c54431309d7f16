import type { Components } from '../contracts.js';
import { Button, Checkbox, Input, Select, Tabs } from './controls.js';
import { Disclosure, Field, Section, Table, Theme } from './structure.js';
import { Badge, Dialog, Message, Popup, Progress } from './surfaces.js';

/** What draws the page unless it is replaced. One of your own can wrap the one here. */
export const builtInComponents: Components = {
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
};
