import { HumanTaskForm } from 'human-task-form';
import 'human-task-form/styles.css';
import { show, taskId } from './first-field.js';

show(<HumanTaskForm taskId={taskId} />, '.htf-payload [data-path] input');
