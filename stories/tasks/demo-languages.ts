import { readProperties, type Labels, type Messages } from 'human-task-form/core';
import { de } from 'human-task-form/locales/de';
import { en } from 'human-task-form/locales/en';
import { es } from 'human-task-form/locales/es';
import { fr } from 'human-task-form/locales/fr';
import { it } from 'human-task-form/locales/it';
import { ja } from 'human-task-form/locales/ja';
import { ko } from 'human-task-form/locales/ko';
import { pt } from 'human-task-form/locales/pt';
import { ptBR } from 'human-task-form/locales/pt-BR';
import { zhCN } from 'human-task-form/locales/zh-CN';
import { zhTW } from 'human-task-form/locales/zh-TW';
import german from './labels_de.properties?raw';

export const languages: Record<string, Messages> = {
  en,
  de,
  es,
  fr,
  it,
  ja,
  ko,
  pt,
  'pt-BR': ptBR,
  'zh-CN': zhCN,
  'zh-TW': zhTW,
};

export const labels: Labels = { de: readProperties(german) };
