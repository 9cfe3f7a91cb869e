import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.jar.Attributes;
import java.util.jar.JarFile;

/** Runs a jar's main method once for each line of standard input, with the line as its argument. */
final class Repeat {
    private Repeat() {}

    /** Takes the path of the jar, and the text to print after each run. */
    public static void main(String[] args) throws Exception {
        Method main = mainMethod(args[0]);
        var lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            main.invoke(null, (Object) new String[] {line});
            awaitOtherThreads();
            System.out.print("\n" + args[1] + "\n");
            System.out.flush();
        }
    }

    private static Method mainMethod(String path) throws Exception {
        try (JarFile jar = new JarFile(path)) {
            String name = jar.getManifest().getMainAttributes().getValue(Attributes.Name.MAIN_CLASS);
            return Class.forName(name).getMethod("main", String[].class);
        }
    }

    /** Waits as the JVM itself would before it exits. */
    private static void awaitOtherThreads() throws InterruptedException {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread != Thread.currentThread() && !thread.isDaemon()) {
                thread.join();
            }
        }
    }
}
