package org.wavemarch.internal.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;

/** A loopback relay to a port, which a test can cut. While it is cut, new connections wait. */
final class Cable implements AutoCloseable {
    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final Semaphore whole = new Semaphore(1);

    private interface Task {
        void run() throws IOException;
    }

    Cable(int port) throws IOException {
        untilClosed(() -> {
            while (true) {
                Socket near = server.accept();
                whole.acquireUninterruptibly();
                Socket far = new Socket(InetAddress.getLoopbackAddress(), port);
                sockets.addAll(List.of(near, far));
                whole.release();
                untilClosed(() -> copy(near, far));
                untilClosed(() -> copy(far, near));
            }
        });
    }

    private static void copy(Socket from, Socket to) throws IOException {
        try (to) {
            from.getInputStream().transferTo(to.getOutputStream());
        }
    }

    private static void untilClosed(Task task) {
        Thread thread = new Thread(() -> {
            try {
                task.run();
            } catch (IOException closed) {
                return;
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    String address() {
        return "http://127.0.0.1:" + server.getLocalPort() + "/";
    }

    void cut() throws IOException {
        whole.acquireUninterruptibly();
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    void mend() {
        whole.release();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
