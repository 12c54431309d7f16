import { createTheme, CssBaseline, ThemeProvider } from '@mui/material';
import { HumanTaskForm } from 'human-task-form';
import { mui } from 'human-task-form/mui';
import 'human-task-form/styles.css';
import { createRoot } from 'react-dom/client';

const theme = createTheme({ palette: { primary: { main: 'rgb(0, 105, 92)' } } });

createRoot(document.getElementById('app')!).render(
  <ThemeProvider theme={theme}>
    <CssBaseline />
    <HumanTaskForm taskId="1" {...mui} />
  </ThemeProvider>,
);
