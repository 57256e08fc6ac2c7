package gavel.internal.languages.jvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TracesTest {
    @Test
    void gavelsFramesAndTheCallsThatLeadToThemAreLeftOut() {
        assertThat(Traces.clean("""
            java.lang.Exception: caught
            \tat Main.main(Main.java:4)
            \tat java.base/jdk.internal.reflect.NativeMethodAccessorImpl.invoke0(Native Method)
            \tat java.base/java.lang.reflect.Method.invoke(Method.java:569)
            \tat gavel.internal.inside.launch.MainMethod.call(MainMethod.java:32)
            \tat java.base/java.lang.Thread.run(Thread.java:840)
            done
            """)).isEqualTo("java.lang.Exception: caught\n\tat Main.main(Main.java:4)\ndone\n");
    }

    @Test
    void aRecursionShowsEachCallTwiceEvenIfItsMiddleWasCutOut() {
        String round = "\tat A.even(A.java:3)\n\tat A.odd(A.java:7)\n";
        String trace = "Error\n" + round.repeat(200) + "\tat A.ev\n[...]\njava:7)\n" + round.repeat(200)
                + "\tat A.main(A.java:9)\n";
        assertThat(Traces.clean(trace))
                .isEqualTo("Error\n" + round + round + "\t... more of the same calls\n\tat A.main(A.java:9)\n");
    }

    @Test
    void whatAProgramPrintedItselfStays() {
        String own = "debug\n".repeat(50) + "[...]\n/home/gavel/work/x\n" + "Error\n\tat A.f(A.java:3)\n".repeat(5);
        assertThat(Traces.clean(own)).isEqualTo(own);
    }

    @Test
    void soAreThoseOfJunit() {
        String own =
                "java.lang.Exception\n\tat java.base/java.util.ArrayList.forEach(ArrayList.java:1)\n\tat PurseTest.pays(PurseTest.java:30)\n";
        assertThat(Traces.clean(own + """
        \tat java.base/java.lang.reflect.Method.invoke(Method.java:569)
        \tat org.junit.platform.commons.util.ReflectionUtils.invokeMethod(ReflectionUtils.java:786)
        \tat gavel.internal.inside.junit.TestSelector.proceedIf(TestSelector.java:121)
        \tat java.base/java.util.Optional.ifPresent(Optional.java:178)
        \tat org.junit.jupiter.engine.execution.MethodInvocation.proceed(MethodInvocation.java:60)
        """)).isEqualTo(own);
    }
}
