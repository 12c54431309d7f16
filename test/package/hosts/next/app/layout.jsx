import 'human-task-form/styles.css';
import { Tasks } from './provider.jsx';

export const metadata = { title: 'A Next.js app', icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <Tasks>{children}</Tasks>
      </body>
    </html>
  );
}
