package dev.rbc.cli.values;

import dev.rbc.values.Value;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Makes a valid instance of a class through its public factories and builder, by seeded trial. */
final class Specimens {
    private static final int TRIES = 300;
    private static final List<Double> DOUBLES = List.of(0.5, 0.05, 1.0, 0.0, 0.01, 0.9, 2.0, 65.0, 1000.0);
    private static final List<Integer> INTS = List.of(1, 2, 5, 12, 65, 2000);

    private static final Map<Class<?>, List<Method>> SORTED_METHODS = new ConcurrentHashMap<>();

    private final Random random = new Random(1);
    private final List<Class<?>> valueClasses;
    private final Map<Class<?>, Optional<Object>> made = new HashMap<>();

    /** {@code given} are specimens whose fields must agree in ways that trial does not find. */
    Specimens(List<Class<?>> valueClasses, List<Object> given) {
        this.valueClasses = valueClasses;
        given.forEach(specimen -> made.put(specimen.getClass(), Optional.of(specimen)));
    }

    Optional<Object> of(Class<?> type) {
        if (!made.containsKey(type)) {
            made.put(type, Optional.empty()); // A factory that takes its own type must not recur.
            made.put(type, search(type));
        }
        return made.get(type);
    }

    /** The builder's methods that return the builder. */
    static List<Method> setters(Object builder) {
        return methods(builder.getClass())
                .filter(method -> !Modifier.isStatic(method.getModifiers())
                        && method.getReturnType() != Object.class
                        && method.getReturnType().isInstance(builder))
                .toList();
    }

    /** Calls the method with made-up arguments; empty if it refuses them or none can be made up. */
    Optional<Object> tryOut(Method method, Object target) {
        List<Object> arguments = new ArrayList<>();
        for (Type parameter : method.getGenericParameterTypes()) {
            madeUp(parameter).ifPresent(arguments::add);
        }
        try {
            return arguments.size() < method.getParameterCount()
                    ? Optional.empty()
                    : Optional.of(call(method, target, arguments.toArray()));
        } catch (IllegalArgumentException | IllegalStateException refused) {
            return Optional.empty();
        }
    }

    static Object call(Object target, String name) {
        return call(
                methods(target.getClass())
                        .filter(method -> method.getName().equals(name))
                        .findFirst()
                        .orElseThrow(),
                target);
    }

    private static Object call(Method method, Object target, Object... arguments) {
        try {
            method.setAccessible(true);
            return method.invoke(target, arguments);
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    static Stream<Method> methods(Class<?> type) {
        return SORTED_METHODS
                .computeIfAbsent(
                        type,
                        key -> Arrays.stream(key.getMethods())
                                .sorted(Comparator.comparing(Method::toString))
                                .toList())
                .stream();
    }

    private Optional<Object> search(Class<?> type) {
        List<Method> factories = methods(type)
                .filter(method -> Modifier.isStatic(method.getModifiers()))
                .filter(method ->
                        method.getReturnType() == type || method.getName().equals("builder"))
                .toList();
        for (int i = 0; i < TRIES && !factories.isEmpty(); i++) {
            Optional<Object> found = tryOut(pick(factories), null)
                    .flatMap(start -> type.isInstance(start) ? Optional.of(start) : complete(start));
            if (found.isPresent()) {
                return found;
            }
        }
        return valueClasses.stream()
                .filter(other -> other != type && type.isAssignableFrom(other))
                .flatMap(other -> of(other).stream())
                .findFirst();
    }

    /** Sets whatever each refusal names, or else anything, until the builder builds. */
    private Optional<Object> complete(Object builder) {
        List<Method> setters = setters(builder);
        for (int i = 0; i < 30; i++) {
            try {
                return Optional.of(call(builder, "build"));
            } catch (IllegalArgumentException | IllegalStateException refused) {
                List<Method> named = setters.stream()
                        .filter(setter -> refused.getMessage().contains(setter.getName()))
                        .toList();
                tryOut(pick(named.isEmpty() ? setters : named), builder);
            }
        }
        return Optional.empty();
    }

    private Optional<?> madeUp(Type type) {
        if (type instanceof WildcardType wildcard) {
            return madeUp(wildcard.getUpperBounds()[0]);
        }
        if (type instanceof ParameterizedType generic) {
            Type[] parts = generic.getActualTypeArguments();
            Class<?> raw = (Class<?>) generic.getRawType();
            if (raw == Map.class) {
                return madeUp(parts[0]).flatMap(key -> madeUp(parts[1]).map(value -> Map.of(key, value)));
            }
            return raw == Set.class || raw.isAssignableFrom(List.class)
                    ? madeUp(parts[0]).map(item -> raw == Set.class ? Set.of(item) : List.of(item))
                    : Optional.empty();
        }
        return type instanceof Class<?> plain ? madeUp(plain) : Optional.empty();
    }

    private Optional<?> madeUp(Class<?> type) {
        if (type.isArray()) {
            Object array = Array.newInstance(type.getComponentType(), 1 + random.nextInt(3));
            for (int i = 0; i < Array.getLength(array); i++) {
                Optional<?> item = madeUp(type.getComponentType());
                if (item.isEmpty()) {
                    return item;
                }
                Array.set(array, i, item.get());
            }
            return Optional.of(array);
        }
        if (type.isEnum()) {
            return Optional.of(pick(List.of(type.getEnumConstants())));
        }
        return switch (type.getSimpleName()) {
            case "double", "Double" -> Optional.of(pick(DOUBLES));
            case "int", "Integer" -> Optional.of(pick(INTS));
            case "long", "Long" -> Optional.of(100L * pick(INTS));
            case "boolean" -> Optional.of(random.nextBoolean());
            case "String" -> Optional.of(pick(List.of("a", "b", "c")));
            case "Path" -> Optional.of(Path.of("a.csv"));
            case "LocalDate" -> Optional.of(LocalDate.of(2025, 12, 31));
            default -> type.getName().startsWith("dev.rbc.") && type != Value.class ? of(type) : Optional.empty();
        };
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
