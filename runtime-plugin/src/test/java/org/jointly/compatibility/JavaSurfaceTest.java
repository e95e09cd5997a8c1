package org.jointly.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case is one type as it was released, and as it is now. */
class JavaSurfaceTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        class A { public void f() {} }       | class A { public void g() {} }                    | lost: void f()
        class A { public void f() {} }       | class A { protected void f() {} }                 | lost: void f()
        class A { public void f() {} }       | class A { public static void f() {} }             | lost: void f()
        class A { public void f() {} }       | class A { public void f() throws Exception {} }   | lost: void f()
        class A { public void f() {} }       | class A { public final void f() {} }              | can override
        class A {}                           | final class A {}                                  | can be extended
        class A {}                           | abstract class A {}                               | lost: new()
        class A implements Cloneable {}      | class A {}                                        | is a Cloneable
        record A(int x) {}                   | record A(int x, int y) {}                         | lost: new(int)
        record A(Comparable<Long> x) {}      | record A(Comparable<String> x) {}                 | Comparable<Long> x()
        enum A { X, Y }                      | enum A { X }                                      | A Y
        interface A { int N = 1; }           | interface A { int N = 2; }                        | N = 1
        interface A { void f(); }            | interface A { void f(); void g(); }               | requires void g()
        interface A { default void f() {} }  | interface A { void f(); }                         | requires void f()
        interface A { enum B {} }            | interface A {}                                    | A$B is gone
        """)
    void changeIsReported(String released, String now, String words) throws Exception {
        assertThat(of(now).breaks(of(released))).anyMatch(line -> line.contains(words));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        record A(int x) {}                   | record A(int x, int y) { public A(int x) { this(x, 0); } }
        enum A { X }                         | enum A { X, Y }
        final class A {}                     | class A { public void f() {} }
        interface A { void f(); }            | interface A { void f(); default void g() {} }
        interface A { void f(); }            | interface A extends B {} interface B { void f(); }
        """)
    void additionPasses(String released, String now) throws Exception {
        assertThat(of(now).breaks(of(released))).isEmpty();
    }

    private Surface of(String declaration) throws IOException, ClassNotFoundException {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path source = Files.writeString(classes.resolve("A.java"), "public " + declaration);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classes.toString(), source.toString()))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, null)) {
            return JavaSurface.of(List.of(loader.loadClass("A")));
        }
    }
}
