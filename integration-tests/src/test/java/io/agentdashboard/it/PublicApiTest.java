package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the public API against its record, so that no program that was written against it breaks. */
class PublicApiTest {

    private static final Path RECORD = Path.of("public-api.txt");

    @Test
    void nothingIsRemovedOrChangedAndAllThatIsAddedIsRecorded() throws IOException {
        List<Class<?>> types = new ClassFileImporter()
                        .withImportOption(location -> !location.contains("/internal/"))
                        .withImportOption(location -> location.contains("/api/testing/")
                                || !(location.contains("/test-classes/") || location.contains("-tests.jar")))
                        .importPackages("io.agentdashboard")
                        .stream()
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(PublicApiTest::isReachable)
                        .toList();
        Set<String> present = new TreeSet<>();
        types.forEach(type -> present.addAll(signatures(type)));
        List<String> recorded = Files.readAllLines(RECORD);

        assertThat(recorded)
                .as("Signatures that are gone")
                .filteredOn(line -> !present.contains(line))
                .isEmpty();
        assertThat(types.stream()
                        .filter(type -> recorded.contains(declaration(type)))
                        .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                        .filter(method -> Modifier.isAbstract(method.getModifiers()))
                        .map(method -> signature(method) + " to implement"))
                .as("Methods that existing implementations lack")
                .isSubsetOf(recorded);
        if (Boolean.getBoolean("record")) {
            Files.write(RECORD, present);
        }
        assertThat(present).as("Additions, which -Drecord=true records").isSubsetOf(Files.readAllLines(RECORD));
    }

    private static boolean isReachable(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isReachable(type.getEnclosingClass()));
    }

    private static List<String> signatures(Class<?> type) {
        List<String> lines = new ArrayList<>(List.of(declaration(type)));
        supertypes(type)
                .filter(parent -> isReachable(parent)
                        && !parent.getName().matches("java\\.(lang\\.(Object|Record|Enum|Comparable|constant.*)|io.*)"))
                .forEach(parent -> lines.add(brief(type.getName() + " is a " + parent.getName())));
        Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Arrays::stream)
                .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .filter(member -> !(member instanceof Method method && method.isAnnotationPresent(Test.class)))
                .filter(member -> !member.isSynthetic() && !member.getName().matches("equals|hashCode|toString"))
                .filter(member -> !type.isEnum() || !member.getName().matches("values|valueOf"))
                .forEach(member -> lines.add(
                        signature(member) + (Modifier.isAbstract(member.getModifiers()) ? " to implement" : "")));
        return lines;
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.<Class<?>>concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
    }

    private static String declaration(Class<?> type) {
        return brief(type.getName() + " "
                + type.toGenericString().replace(type.getName(), "").strip());
    }

    private static String signature(Member member) {
        String owner = member.getDeclaringClass().getName();
        String whole =
                member instanceof Field field ? field.toGenericString() : ((Executable) member).toGenericString();
        return brief(owner + ": " + whole.replace(owner + ".", "").replaceAll("\\b(public|abstract|default) ", ""));
    }

    private static String brief(String line) {
        return line.replaceAll("io\\.agentdashboard\\.|java\\.(lang|util|time)\\.", "");
    }
}
